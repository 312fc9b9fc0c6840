// A pnpm hook for the tarballs alone. Our packages are on no registry, and pnpm looks there for a dependency even when
// the project has its tarball. A peer is taken from the project, by npm and pnpm alike.
const isOurs = ([name]) => name.startsWith("@tidegate/")

const beforePacking = (manifest) => {
  const packed = structuredClone(manifest)
  for (const field of ["dependencies", "optionalDependencies"]) {
    for (const [name, range] of Object.entries(manifest[field] ?? {}).filter(isOurs)) {
      delete packed[field][name]
      packed.peerDependencies = { ...packed.peerDependencies, [name]: range }
      if (field === "optionalDependencies") {
        packed.peerDependenciesMeta = { ...packed.peerDependenciesMeta, [name]: { optional: true } }
      }
    }
  }
  return packed
}

module.exports = { hooks: { beforePacking } }
