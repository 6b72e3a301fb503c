// An Electron app that prints `ready` once its window is drawn, and then quits.
// Given the path of Timeslice's main script, it runs that. Given none, it opens an empty window of the
// same size, with Electron's defaults.
const { app, BrowserWindow } = require('electron')

const timeslice = process.env.TIMESLICE_MAIN
const wanted = timeslice
  ? ['.view-line', '[data-panel=lab] .markdown p', '[data-panel=cpu-time] *']
  : ['body']

const drawn = `new Promise((done) => {
  const look = () =>
    ${JSON.stringify(wanted)}.every((selector) => document.querySelector(selector))
      ? requestAnimationFrame(done)
      : requestAnimationFrame(look)
  look()
})`

app.on('browser-window-created', (_, { webContents }) =>
  webContents.once('dom-ready', async () => {
    await webContents.mainFrame.executeJavaScript(drawn)
    console.log('ready')
    setTimeout(() => app.quit(), Number(process.env.TIMESLICE_STAY_MS))
  }),
)

if (timeslice) {
  require(timeslice)
} else {
  app.setPath('userData', `${process.env.TIMESLICE_USER_DATA}-empty`)
  app.on('ready', () => new BrowserWindow({ width: 1440, height: 900 }).loadURL('data:text/html,'))
}
