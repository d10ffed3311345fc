const PATHS = {
  alert: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm0 5v5m0 3v.01',
  arrowLeft: 'M19 12H5m6-6-6 6 6 6',
  arrowRight: 'M5 12h14m-6-6 6 6-6 6',
  bag: 'M5.5 8h13l1 12h-15l1-12ZM9 11V7a3 3 0 0 1 6 0v4',
  box: 'm12 3 8 4.5v9L12 21l-8-4.5v-9L12 3ZM4 7.5l8 4.5 8-4.5M12 12v9',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  chevronDown: 'm7 10 5 5 5-5',
  close: 'm6 6 12 12M18 6 6 18',
  gift: 'M4 8h16v4H4V8Zm1 4v8h14v-8M12 8v12m0-12C11 3 6 3 7.5 8M12 8c1-5 6-5 4.5 0',
  info: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm0 8v5m0-8v.01',
  menu: 'M4 7h16M4 12h16M4 17h16',
  minus: 'M5 12h14',
  plus: 'M5 12h14m-7-7v14',
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14Zm5 12 4.5 4.5',
  spinner: 'M12 3a9 9 0 1 0 9 9',
  tag: 'M4 4h7.5l9 9-7.5 7.5-9-9V4Zm4.5 4.5v.01',
  truck: 'M5 17H2V6h12v11H9m5-8h4l4 4v4h-3m-4 0h-1m-7-2a2 2 0 1 0 .01 0M17 15a2 2 0 1 0 .01 0',
  user: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8ZM4.5 20c1.5-6 13.5-6 15 0',
}

export type IconName = keyof typeof PATHS

/** Decorative: the text beside it, or a label on its parent, carries the meaning. */
export function Icon({ name, className = 'size-5' }: { name: IconName; className?: string }) {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true" className={`icon ${className}`}>
      <path d={PATHS[name]} />
    </svg>
  )
}
