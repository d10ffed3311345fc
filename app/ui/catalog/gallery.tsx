import { useEffect, useRef, useState, type MouseEvent, type UIEvent } from 'react'
import { ProductImage, type Image } from '../product-image'
import { useTranslator } from '../translate'
import { ENLARGE_BUTTON, EnlargedPictures } from './enlarged-pictures'

const SIZES = '(min-width: 72rem) 560px, (min-width: 48rem) 50vw, 100vw'

type GalleryProps = {
  images: Image[]
  name: string
  /** The `src` of the chosen variant's picture. */
  chosenSrc: string | null
}

/** A strip that snaps as it scrolls. Its thumbnails are anchors, so it needs no JavaScript. */
export function Gallery({ images, name, chosenSrc }: GalleryProps) {
  const t = useTranslator()
  const strip = useRef<HTMLDivElement>(null)
  const [current, setCurrent] = useState(0)
  // A page cannot arrive scrolled, so the picture that it opens with is put first.
  const [openingSrc] = useState(chosenSrc)
  const isOpening = ({ src }: Image) => Number(src === openingSrc)
  const ordered = [...images].sort((a, b) => isOpening(b) - isOpening(a))
  const chosen = ordered.findIndex(({ src }) => src === (chosenSrc ?? images[0]?.src))

  function scrollToImage(index: number) {
    strip.current?.scrollTo({ left: index * strip.current.clientWidth })
  }
  useEffect(() => scrollToImage(chosen), [chosen])

  // The anchor alone would scroll the page as well.
  function showImage(event: MouseEvent, index: number) {
    event.preventDefault()
    scrollToImage(index)
  }

  function noteImage({ currentTarget }: UIEvent) {
    setCurrent(Math.round(currentTarget.scrollLeft / currentTarget.clientWidth))
  }

  if (images.length === 0) return <ProductImage image={null} />
  const hasSeveral = images.length > 1
  return (
    <div className="relative md:sticky md:top-6">
      <div
        ref={strip}
        role="group"
        aria-label={t('Pictures')}
        // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- lets the keyboard scroll it
        tabIndex={hasSeveral ? 0 : undefined}
        onScroll={noteImage}
        className="flex snap-x snap-mandatory overflow-x-auto rounded-card [scrollbar-width:none] motion-safe:scroll-smooth"
      >
        {ordered.map((image, index) => (
          // As a label of the button, a click on the picture enlarges it too.
          <label
            key={index}
            id={`picture-${index + 1}`}
            htmlFor={ENLARGE_BUTTON}
            className="w-full shrink-0 cursor-zoom-in snap-center"
          >
            <ProductImage
              image={{ ...image, alt: image.alt || name }}
              sizes={SIZES}
              priority={index === 0}
              className="w-full"
            />
          </label>
        ))}
      </div>
      <EnlargedPictures images={ordered} first={current} />
      {hasSeveral && (
        <div className="-mx-1 mt-2 flex gap-2 overflow-x-auto p-1">
          {ordered.map((image, index) => (
            <a
              key={index}
              href={`#picture-${index + 1}`}
              aria-label={t('Show picture {number} of {count}', {
                number: index + 1,
                count: images.length,
              })}
              aria-current={index === current || undefined}
              onClick={(event) => showImage(event, index)}
              className="shrink-0 rounded-xl border-2 border-transparent p-0.5 not-noscript:aria-[current]:border-brand"
            >
              <ProductImage image={image} sizes="64px" decorative className="w-16 rounded-lg" />
            </a>
          ))}
        </div>
      )}
    </div>
  )
}
