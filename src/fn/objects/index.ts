export declare namespace Objects {}
