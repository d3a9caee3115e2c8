export declare namespace Kinds {}
