export declare namespace Unions {}
