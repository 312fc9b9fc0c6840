// Loaded before the programs of the docs, so that one with a default address fails before it sends anything.
import { Socket } from "node:net"

const loopback = ["127.0.0.1", "::1", "localhost"]
// Redis and PostgreSQL: a server there is the developer's own.
const defaultPorts = [6379, 5432]

const isPackageManager = /[/\\]p?np[mx](-cli)?(\.c?js)?$/.test(process.argv[1] ?? "")
const { connect } = Socket.prototype

if (!isPackageManager) {
  Socket.prototype.connect = function (...args) {
    const [first, second] = args.flat()
    const target = typeof first === "object" ? first : { port: Number(first), host: second }
    const host = typeof target.host === "string" ? target.host : "localhost"
    if (target.port && (!loopback.includes(host) || defaultPorts.includes(Number(target.port)))) {
      // Not an exception, which a client would take for a passing failure and try again.
      console.error(`This program calls ${host}:${target.port}, which is no server of the check.`)
      process.exit(1)
    }
    return connect.apply(this, args)
  }
}
