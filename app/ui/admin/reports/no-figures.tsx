export function NoFigures({ title }: { title: string }) {
  return (
    <div className="rounded-control bg-paper px-4 py-10 text-center">
      <p className="font-semibold">{title}</p>
      <p className="mt-1 text-sm text-muted">An order shows here once it is paid.</p>
    </div>
  )
}
