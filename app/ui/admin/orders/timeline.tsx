import { Card } from '../../card'
import type { OrderDetails } from './order-details'

export function Timeline({ timeline }: Pick<OrderDetails, 'timeline'>) {
  return (
    <Card title="Timeline">
      <ol aria-label="Timeline" className="ml-1 grid gap-4 border-l border-line text-sm">
        {timeline.map(({ message, actor, time }, index) => (
          <li
            key={index}
            className="relative pl-5 wrap-anywhere before:absolute before:top-1.5 before:-left-[4.5px] before:size-2 before:rounded-full before:bg-brand"
          >
            <p className="font-semibold">{message}</p>
            <p className="text-muted">
              {time} · {actor}
            </p>
          </li>
        ))}
      </ol>
    </Card>
  )
}
