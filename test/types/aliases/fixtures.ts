export type Id = string & { readonly brand: 'id' }

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

export interface Tree {
  value: 1
  parent?: Tree
  children: Tree[]
}
