export declare namespace Match {}
