import { writeNotices } from "../../cli/scripts/bundling.ts"
import { bundleCode } from "./code.ts"
import { writeDeclarations } from "./declarations.ts"

/** Writes the library's code and declarations to `outdir`, and last the licences of the packages in them. */
export const bundle = async (outdir: string): Promise<void> => {
  const inputs = await Promise.all([bundleCode(outdir), writeDeclarations(outdir)])
  writeNotices(outdir, inputs.flat())
}
