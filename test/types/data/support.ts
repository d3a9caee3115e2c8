export declare const value: <T>() => T

export const anything = JSON.parse('0')
