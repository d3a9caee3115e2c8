export declare namespace Strings {}
