import { Price, useMoney } from '../../price'
import { ChartKey } from './chart-key'
import type { SalesReport } from './reports'

const HEIGHT = 160

/** Round amounts from the top down, which take in zero and every value. */
function listTicks(values: number[]): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)]
  const rough = Math.max(1, Math.ceil((high - low) / 4))
  const power = 10 ** (String(rough).length - 1)
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10)
  const [bottom, top] = [Math.floor(low / step), Math.max(1, Math.ceil(high / step))]
  return Array.from({ length: top - bottom + 1 }, (_, index) => (top - index) * step)
}

/** Only the bars stretch with the page. The labels are text beside them, so a phone can read them. */
export function SalesChart({ range, sales }: Pick<SalesReport, 'range' | 'sales'>) {
  const { unit, periods, periodsBefore } = sales
  const format = useMoney()
  const width = Math.max(periods.length, periodsBefore.length)
  const ticks = listTicks([...periods, ...periodsBefore].map(({ netSales }) => netSales))
  const [top, bottom] = [Math.max(...ticks), Math.min(...ticks)]
  const toY = (amount: number): number => ((top - amount) / (top - bottom)) * HEIGHT

  const drawBars = (some: typeof periods, left: number, size: number, className: string) =>
    some.map(({ from, label, netSales }, index) => (
      <rect
        key={from}
        x={index + left}
        y={toY(Math.max(netSales, 0))}
        width={size}
        height={Math.ceil(Math.abs(toY(netSales) - toY(0)))}
        className={className}
      >
        <title suppressHydrationWarning>{`${label}: ${format(netSales)}`}</title>
      </rect>
    ))

  return (
    <>
      <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-2 text-xs text-muted">
        <div aria-hidden="true" className="-my-2 flex flex-col justify-between text-right">
          {ticks.map((amount) => (
            <Price key={amount} amount={amount} />
          ))}
        </div>
        <svg
          role="img"
          aria-label={`Net sales by ${unit}, beside the range before. The table has the figures.`}
          viewBox={`0 0 ${width} ${HEIGHT}`}
          preserveAspectRatio="none"
          className="h-44 w-full overflow-visible"
        >
          {ticks.map((amount) => (
            <path
              key={amount}
              d={`M0 ${toY(amount)}H${width}`}
              vectorEffect="non-scaling-stroke"
              className={amount === 0 ? 'stroke-control' : 'stroke-line'}
            />
          ))}
          {drawBars(periodsBefore, 0.1, 0.22, 'fill-control')}
          {drawBars(periods, 0.36, 0.5, 'fill-brand hover:fill-accent')}
        </svg>
        <div aria-hidden="true" className="col-start-2 flex justify-between gap-4">
          <span>{periods[0]?.label}</span>
          {periods.length > 1 && <span className="text-right">{periods.at(-1)?.label}</span>}
        </div>
      </div>
      <ChartKey range={range} />
    </>
  )
}
