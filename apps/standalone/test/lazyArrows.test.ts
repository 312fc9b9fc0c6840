import { describe, expect, it } from "vitest"
import { withLazyArrows } from "../scripts/lazyArrows.ts"

const resultOf = (code) => new Function(`${code}; return result`)()

describe("withLazyArrows", () => {
  it.each([
    "var result=(a=>a+1)(1)",
    "var f=(a,{b}={b:2},...c)=>({a,b,c}),result=f(1,void 0,3)",
    "var f=async a=>{return await a},result=f(1)",
    "var n=0,f=()=>(n++,\nn),result=f()+f()",
    "var o={f:()=>\n1,g:[a=>a][0]},result=o.f()+o.g(2)"
  ])("leaves no arrow in %j, and the same result", async (code) => {
    expect(withLazyArrows(code)).not.toContain("=>")
    expect(await resultOf(withLazyArrows(code))).toEqual(await resultOf(code))
  })

  it.each([
    "class A{x=1;f=()=>this.x;static g=()=>this.name;static{this.h=()=>this.name}}",
    "var o={x:1,f(){return()=>this.x},get g(){return()=>super.x}}",
    "function f(a=()=>arguments[1]){return()=>new.target}",
    'var text="a=>a"'
  ])("keeps what inherits from a class or a function: %j", (code) => {
    expect(withLazyArrows(code)).toBe(code)
  })
})
