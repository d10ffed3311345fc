import { useRef, type FocusEvent } from 'react'
import { styleButton } from '../button'
import { Icon } from '../icon'
import { ProductImage, type Image } from '../product-image'
import { useTranslator } from '../translate'

export const ENLARGE_BUTTON = 'enlarge'

const ID = 'enlarged-pictures'

// React 18 knows these attributes only in lower case.
const POPOVER = { id: ID, popover: 'auto' }
const TOGGLE = { type: 'button', popovertarget: ID } as const

/** A popover, which the browser opens, and closes on Escape, without JavaScript. */
export function EnlargedPictures({ images, first }: { images: Image[]; first: number }) {
  const t = useTranslator()
  const popover = useRef<HTMLDivElement>(null)

  // The keyboard must not go on unseen behind it.
  function closeOnLeaving({ currentTarget, relatedTarget }: FocusEvent) {
    if (relatedTarget && !currentTarget.contains(relatedTarget)) popover.current?.hidePopover()
  }

  return (
    <>
      <button
        {...TOGGLE}
        id={ENLARGE_BUTTON}
        aria-label={t('Enlarge')}
        className={styleButton({
          variant: 'secondary',
          size: 'sm',
          className: 'absolute! top-3 right-3',
        })}
      >
        <Icon name="search" className="size-4" /> {t('Enlarge')}
      </button>
      <div
        {...POPOVER}
        ref={popover}
        role="dialog"
        aria-label={t('Enlarged pictures')}
        onBlur={closeOnLeaving}
        className="size-full overflow-auto overscroll-contain bg-paper"
      >
        <button
          {...TOGGLE}
          className={styleButton({ variant: 'secondary', className: 'fixed! top-4 right-6' })}
        >
          <Icon name="close" /> {t('Close')}
        </button>
        {[...images.slice(first), ...images.slice(0, first)].map((image, index) => (
          <ProductImage
            key={image.src}
            image={{
              ...image,
              alt: t('Picture {number}, enlarged', {
                number: ((first + index) % images.length) + 1,
              }),
            }}
            sizes="1024px"
            className="mx-auto mb-4 w-[clamp(40rem,100%,64rem)] max-w-none"
          />
        ))}
      </div>
    </>
  )
}
