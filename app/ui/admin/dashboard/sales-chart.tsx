import { Price, useMoney } from '../../price'
import type { Dashboard } from './dashboard'

const HEIGHT = 160

/** The next of 2, 4, 6, 8 or 10 times a power of ten, so that its half is a round figure too. */
function roundUp(amount: number): number {
  const step = 2 * 10 ** (String(amount).length - 1)
  return Math.max(1, Math.ceil(amount / step)) * step
}

/** Only the bars stretch with the page. The labels are text beside them, so a phone can read them. */
export function SalesChart({ days }: Pick<Dashboard['sales'], 'days'>) {
  const format = useMoney()
  const top = roundUp(Math.max(...days.map(({ net }) => net)))
  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-2 text-xs text-muted">
      <div aria-hidden="true" className="-my-2 flex flex-col justify-between text-right">
        {[top, top / 2, 0].map((amount) => (
          <Price key={amount} amount={amount} />
        ))}
      </div>
      <svg
        role="img"
        aria-label={`Net sales on each of the last ${days.length} days. The table below has the figures.`}
        viewBox={`0 0 ${days.length} ${HEIGHT}`}
        preserveAspectRatio="none"
        className="h-44 w-full overflow-visible"
      >
        <path
          d={[0, HEIGHT / 2, HEIGHT].map((y) => `M0 ${y}H${days.length}`).join('')}
          vectorEffect="non-scaling-stroke"
          className="stroke-line"
        />
        {days.map(({ day, label, net }, index) => {
          const height = Math.ceil((Math.max(net, 0) / top) * HEIGHT)
          return (
            <rect
              key={day}
              x={index + 0.15}
              y={HEIGHT - height}
              width={0.7}
              height={height}
              className="fill-brand hover:fill-accent"
            >
              <title suppressHydrationWarning>{`${label}: ${format(net)}`}</title>
            </rect>
          )
        })}
      </svg>
      <div aria-hidden="true" className="col-start-2 flex justify-between">
        {[0, days.length >> 1, -1].map((index) => (
          <span key={index}>{days.at(index)?.label}</span>
        ))}
      </div>
    </div>
  )
}
