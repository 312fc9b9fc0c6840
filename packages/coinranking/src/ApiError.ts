/**
 * Every way in which a call fails. All providers share these classes.
 */
export * from "@tidegate/http-client/ApiError"
