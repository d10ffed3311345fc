import { useState } from 'react'
import { joinClasses } from './class-names'

export type Image = { src: string; alt: string; width?: number | null; height?: number | null }

const UPLOAD_WIDTHS = [320, 640, 1280]

type ProductImageProps = {
  image: Image | null | undefined
  /** How wide it is displayed, as in `<img sizes>`. */
  sizes?: string
  /** Loads at once: for what is on screen when the page opens. */
  priority?: boolean
  /** Hides it from screen readers, where the product's name is beside it. */
  decorative?: boolean
  /** Give it a width and corners here. */
  className?: string
}

/** Always a square, so that nothing moves when the picture arrives. */
export function ProductImage(props: ProductImageProps) {
  const { image, sizes = '320px', priority, decorative, className = 'w-full rounded-card' } = props
  const frame = joinClasses('aspect-square shrink-0 bg-sunken', className)
  const [brokenSrc, setBrokenSrc] = useState<string>()
  if (!image || image.src === brokenSrc) {
    return (
      <span
        {...(image?.alt && !decorative && { role: 'img', 'aria-label': image.alt })}
        className={`block no-picture ${frame}`}
      />
    )
  }

  const markBroken = (): void => setBrokenSrc(image.src)
  const isUpload = image.src.startsWith('/images/')
  return (
    <img
      // React 18 knows `fetchpriority` only in lower case.
      {...(priority ? { fetchpriority: 'high' } : { loading: 'lazy' })}
      {...(isUpload && {
        sizes,
        srcSet: UPLOAD_WIDTHS.map((width) => `${image.src}?w=${width} ${width}w`).join(', '),
      })}
      src={isUpload ? `${image.src}?w=640` : image.src}
      alt={decorative ? '' : image.alt}
      width={image.width ?? 640}
      height={image.height ?? 640}
      className={`object-contain ${frame}`}
      onError={markBroken}
      // It may have failed before the page's script was there to hear of it.
      ref={(element) => {
        if (element?.complete && element.currentSrc && !element.naturalWidth) markBroken()
      }}
    />
  )
}
