import { enableSpans, isTracingSdkRegistered } from '~/compose'
import { recordRoutes } from '~/web/inspector/record-routes'
import type { Shop } from '../open-shop'
import type { FrontEnd } from './front-end'

/** Watches steps for an OpenTelemetry SDK and for the inspector. With neither, it adds nothing. */
export function watchSteps({ services }: Shop, build: FrontEnd['build']): FrontEnd['build'] {
  if (isTracingSdkRegistered()) enableSpans()
  if (services.inspector === 'nobody') return build
  return typeof build === 'function' ? async () => recordRoutes(await build()) : recordRoutes(build)
}
