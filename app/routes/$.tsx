// With no route to match, Remix would skip the root's loader, and the 404 page would have no header.
export function loader(): never {
  throw new Response(null, { status: 404 })
}

export const action = loader

export default function UnknownPage() {
  return null
}
