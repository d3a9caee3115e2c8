export declare namespace Booleans {}
