import './ui/tokens.css'
import './ui/base.css'
import './ui/controls.css'
import { createPinia, setActivePinia } from 'pinia'
import { createApp } from 'vue'
import { features } from './features'
import { installFeatures } from './platform/feature'
import { notifyFailure } from './platform/notices'
import { startPlatform } from './platform/start'
import App from './shell/App.vue'

const pinia = createPinia()
setActivePinia(pinia)

// Whatever a command or a handler throws reaches the user as a sentence.
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  notifyFailure(event.reason)
})

void startPlatform(async () => {
  installFeatures(features)
  const app = createApp(App).use(pinia)
  app.config.errorHandler = notifyFailure
  app.mount('#app')
  await Promise.allSettled(
    features.map((feature) => Promise.resolve(feature.start?.()).catch(notifyFailure)),
  )
})
