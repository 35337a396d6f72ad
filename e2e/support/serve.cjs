const { existsSync, readFileSync, statSync } = require('node:fs')
const { createServer } = require('node:http')
const path = require('node:path')

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** Serves a folder on loopback. */
async function serve(folder) {
  const server = createServer((request, response) => {
    const file = path.join(folder, new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html'))
    if (!existsSync(file) || !statSync(file).isFile())
      return response.writeHead(file.endsWith('favicon.ico') ? 204 : 404).end()
    response
      .writeHead(200, { 'content-type': `${TYPES[path.extname(file)] ?? 'text/plain'}; charset=utf-8` })
      .end(readFileSync(file))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  function stop() {
    server.closeAllConnections()
    server.close()
  }
  return { url: `http://127.0.0.1:${server.address().port}/`, stop }
}

module.exports = { serve }
