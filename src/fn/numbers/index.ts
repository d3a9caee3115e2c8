export declare namespace Numbers {}
