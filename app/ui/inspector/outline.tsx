/** A composition on one line, with its combinators set apart from the names of its steps. */
export function Outline({ text }: { text: string }) {
  return (
    <code className="one-line-tree">
      {text.split(/(\w+\()/).map((part, at) =>
        at % 2 === 0 ? (
          part
        ) : (
          <span key={at}>
            {part}
            <wbr />
          </span>
        ),
      )}
    </code>
  )
}
