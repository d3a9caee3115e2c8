import type { $, S } from 'hkt-land/fn'
import { exact } from '../exact'

type Styles<Text extends string> = [$<S.SnakeCase, Text>, $<S.KebabCase, Text>, $<S.CamelCase, Text>]

exact<Styles<'parseHTMLPage'>, ['parse_html_page', 'parse-html-page', 'parseHtmlPage']>()
exact<Styles<'MAX_SIZE'>, ['max_size', 'max-size', 'maxSize']>()
exact<Styles<' First  Name '>, ['first_name', 'first-name', 'firstName']>()
exact<Styles<'monÉcole'>, ['mon_école', 'mon-école', 'monÉcole']>()
exact<Styles<'aB-c'>, ['a_b_c', 'a-b-c', 'aBC']>()
exact<Styles<'userID'>, ['user_id', 'user-id', 'userId']>()
exact<Styles<'HTML5Parser'>, ['html5_parser', 'html5-parser', 'html5Parser']>()
exact<Styles<'line_2'>, ['line_2', 'line-2', 'line2']>()
exact<Styles<'__typeName'>, ['__type_name', '__type-name', '__typeName']>()
exact<Styles<'$Ref.innerKey'>, ['$ref.inner_key', '$ref.inner-key', '$ref.innerKey']>()
exact<Styles<'名前Id😀'>, ['名前_id😀', '名前-id😀', '名前Id😀']>()
exact<
  Styles<'internationalizationKey'>,
  ['internationalization_key', 'internationalization-key', 'internationalizationKey']
>()
exact<Styles<'a\tb\r\nc - d_'>, ['a_b_c_d', 'a-b-c-d', 'aBCD']>()
exact<Styles<'list[Index]'>, ['list[index]', 'list[index]', 'list[index]']>()
exact<Styles<'νέαΟΔΟΣ'>, ['νέα_οδος', 'νέα-οδος', 'νέαΟδος']>()
exact<Styles<''>, ['', '', '']>()
exact<$<S.SnakeCase<'aB' | 'cD'>>, 'a_b' | 'c_d'>()
// @ts-expect-error an acronym is one word
exact<$<S.SnakeCase<'userID'>>, 'user_i_d'>()

exact<$<S.Uppercase<'straße'>>, 'STRASSE'>()
exact<$<S.Lowercase<'ÉA' | 'B'>>, 'éa' | 'b'>()
exact<$<S.Capitalize<'éa'>>, 'Éa'>()
exact<$<S.Uncapitalize<'ÉA'>>, 'éA'>()
