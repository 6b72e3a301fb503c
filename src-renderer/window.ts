import type { Startup } from '@sim/host/values'
import { createPinia, setActivePinia } from 'pinia'
import { createApp } from 'vue'
import { features } from './features'
import { startPlatform } from './platform/start'
import App from './shell/App.vue'
import { installFeatures } from './shell/feature'
import { notifyFailure } from './ui/notices'

export function openWindow(first: Startup): Promise<void> {
  const pinia = createPinia()
  setActivePinia(pinia)

  // Whatever a command or a handler throws reaches the user as a sentence.
  window.addEventListener('unhandledrejection', (event) => {
    event.preventDefault()
    notifyFailure(event.reason)
  })

  return startPlatform(first, async () => {
    installFeatures(features)
    const app = createApp(App).use(pinia)
    app.config.errorHandler = notifyFailure
    app.mount('#app')
    await Promise.allSettled(
      features.map((feature) => Promise.resolve(feature.start?.()).catch(notifyFailure)),
    )
  })
}
