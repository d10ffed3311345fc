import { useRef, useState, type MouseEvent, type UIEvent } from 'react'
import { ProductImage, type Image } from '../product-image'

const SIZES = '(min-width: 72rem) 560px, (min-width: 48rem) 50vw, 100vw'

/** A strip that snaps as it scrolls. Its thumbnails are anchors, so it needs no JavaScript. */
export function Gallery({ images, name }: { images: Image[]; name: string }) {
  const strip = useRef<HTMLDivElement>(null)
  const [current, setCurrent] = useState(0)
  const described = images.map((image) => ({ ...image, alt: image.alt || name }))
  if (images.length < 2) return <ProductImage image={described[0]} sizes={SIZES} priority />

  // The anchor alone would scroll the page as well.
  function showImage(event: MouseEvent, index: number) {
    event.preventDefault()
    strip.current?.scrollTo({ left: index * strip.current.clientWidth })
  }

  function noteImage({ currentTarget }: UIEvent) {
    setCurrent(Math.round(currentTarget.scrollLeft / currentTarget.clientWidth))
  }

  return (
    <div>
      <div
        ref={strip}
        role="group"
        aria-label="Pictures"
        // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- lets the keyboard scroll it
        tabIndex={0}
        onScroll={noteImage}
        className="flex snap-x snap-mandatory overflow-x-auto rounded-card [scrollbar-width:none] motion-safe:scroll-smooth"
      >
        {described.map((image, index) => (
          <div key={index} id={`picture-${index + 1}`} className="w-full shrink-0 snap-center">
            <ProductImage image={image} sizes={SIZES} priority={index === 0} className="w-full" />
          </div>
        ))}
      </div>
      <div className="-mx-1 mt-2 flex gap-2 overflow-x-auto p-1">
        {images.map((image, index) => (
          <a
            key={index}
            href={`#picture-${index + 1}`}
            aria-label={`Show picture ${index + 1} of ${images.length}`}
            aria-current={index === current || undefined}
            onClick={(event) => showImage(event, index)}
            className="shrink-0 rounded-xl border-2 border-transparent p-0.5 not-noscript:aria-[current]:border-brand"
          >
            <ProductImage image={image} sizes="64px" decorative className="w-16 rounded-lg" />
          </a>
        ))}
      </div>
    </div>
  )
}
