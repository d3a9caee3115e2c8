export declare namespace Functions {}
