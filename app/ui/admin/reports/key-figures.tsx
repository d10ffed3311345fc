import { Price } from '../../price'

type Figure = { label: string; now: number; before: number; isCount?: boolean }

function describeChange({ now, before }: Figure): string {
  if (now === before) return 'Same as before'
  const direction = now > before ? 'Up' : 'Down'
  const percent = Math.round((Math.abs(now - before) / before) * 100)
  return before > 0 && percent > 0 ? `${direction} ${percent.toLocaleString('en')}%` : direction
}

/** Large figures, each with how it compares with the range before. */
export function KeyFigures({ figures }: { figures: Figure[] }) {
  return (
    <dl className="mb-8 flex flex-wrap gap-4">
      {figures.map((figure) => {
        const { label, now, before, isCount } = figure
        const show = (value: number) =>
          isCount ? value.toLocaleString('en') : <Price amount={value} />
        return (
          <div key={label} className="grow basis-32">
            <dt className="text-sm text-muted">{label}</dt>
            <dd className="heading text-2xl">{show(now)}</dd>
            <dd className="text-xs text-muted">
              {describeChange(figure)}
              {now !== before && <> from {show(before)}</>}
            </dd>
          </div>
        )
      })}
    </dl>
  )
}
