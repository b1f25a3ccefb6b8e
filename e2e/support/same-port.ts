const ports = new Map()

/**
 * Starts a server on the port that the last one of this name had, or else on any. The browser keeps compiled scripts by
 * their address, so a new port would have it compile them all again. `start` takes a port, and gives `{ url }`.
 */
export async function onSamePort(name, start) {
  const server = await start(ports.get(name) ?? 0).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error
    return start(0)
  })
  ports.set(name, Number(new URL(server.url).port))
  return server
}
