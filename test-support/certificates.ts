/**
 * Throw-away certificates, made by the `openssl` command.
 */
import { execFileSync, spawnSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"

export interface Certificate {
  readonly key: string
  readonly cert: string
  /** The file that holds `cert`. It is self-signed, so it is its own authority. */
  readonly path: string
}

export const hasOpenssl = spawnSync("openssl", ["version"]).status === 0

export const makeCertificate = (names = "DNS:localhost,DNS:*.tidegate.test,IP:127.0.0.1"): Certificate => {
  const cwd = mkdtempSync(join(tmpdir(), "tidegate-certificate-"))
  process.once("exit", () => rmSync(cwd, { recursive: true, force: true }))
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout key.pem -out cert.pem"
  const subject = ["-subj", "/CN=Tidegate test", "-addext", `subjectAltName=${names}`]
  execFileSync("openssl", [...request.split(" "), ...subject], { cwd, stdio: "pipe" })
  const path = join(cwd, "cert.pem")
  return { key: readFileSync(join(cwd, "key.pem"), "utf8"), cert: readFileSync(path, "utf8"), path }
}
