import {
  buildTemplateFn,
  builtInTemplateSchema,
  builtInTypes,
  template,
  type RebuildTemplateString,
  type Template,
  type ValidateTemplate,
  type Verbosity,
} from 'hkt-land/template'
import { exact, typeOf } from '../exact'

// test/template/agreement.test.ts holds every sentence equal to the run time's.
type Said<T extends string> = Parameters<typeof template<T>>[0]
exact<Said<'{{a}}'>, '{{a}}'>()
exact<Said<'{{a}}\nand {{b|iso}}'>, 'Error in {{b|iso}}: string has no operation iso'>()
exact<Said<'{{a|iso|?}}'>, 'Error in {{a|iso|?}}: string has no operation iso'>()

// Completions
exact<Said<'Hi {{a|toU?}}!'>, 'Hi {{a|toUpper}}!'>()
exact<Said<'{{ a | pad? | trim }}'>, '{{ a | padStart | trim }}' | '{{ a | padEnd | trim }}'>()
exact<Said<'{{a|length|toF?}} {{b|?}}'>, '{{a|length|toFixed}} {{b|?}}'>()
exact<Said<'{{a#?}}'>, '{{a#string}}' | '{{a#number}}' | '{{a#date}}' | '{{a#boolean}}'>()
exact<Said<'{{?a#n?|abs}}'>, '{{?a#number|abs}}'>()
exact<Said<'{{a|?}}'>, `{{a|${keyof typeof builtInTemplateSchema.string}}}`>()
exact<Said<'{{a|zz?}}'>, 'Error in {{a|zz?}}: string has no operation zz?'>()
exact<Said<'{{a#zz?}}'>, 'Error in {{a#zz?}}: there is no type zz?'>()
// @ts-expect-error the source stays faulty
template('{{a|?}}')

// Verbosity
type At<V extends Verbosity, T extends string> = RebuildTemplateString<ValidateTemplate<T>, V>
type Iso = "[Error:Didn't expect Operation Key |iso|.]"
type Number = '[Error:Expected Type:number]'

exact<At<0, 'Hi {{name|iso|iso}}!'>, string>()
exact<At<1, 'Hi {{name|iso|iso}}!'>, Iso>()
exact<At<2, 'Hi {{name|iso|iso}}!'>, `Hi {{name|${Iso}`>()
exact<At<3, 'Hi {{name|iso|iso}}!'>, `Hi {{name|${Iso}|${Iso}}}!`>()
exact<At<0, '{{a}}'> | At<1, '{{a}}'> | At<2, '{{a}}'> | At<3, '{{a}}'>, '{{a}}'>()
exact<RebuildTemplateString<ValidateTemplate<'{{a|iso}} {{b}} {{c|iso}}'>>, `{{a|${Iso}}} {{b}} {{c|${Iso}}}`>()
exact<At<3, '{{a|slice|slice(0,)}}'>, `{{a|slice(${Number},${Number})|slice(0,${Number})}}`>()
exact<At<3, '{{a|slice(?,x)}}'>, `{{a|slice(${Number},${Number})}}`>()
exact<At<2, '{{a|slice(0,?)}}'>, `{{a|slice(0,${Number}`>()
exact<At<3, '{{d#date|iso|toU?}}'>, `{{d#date|${Iso}|toUpper}}`>()
exact<At<1, "{{a|replace('[Error:x]', y)|iso}}">, Iso>()

exact<At<3, 'x {{a b}} {{c#no}}'>, 'x {{[Error:expected a name]}} {{[Error:there is no type no]}}'>()
exact<At<3, '{{a}} {{a#number}}'>, '{{a}} {{[Error:a has two types]}}'>()
exact<At<3, '{{a|trim(1)}}'>, '{{[Error:trim has too many arguments]}}'>()
exact<At<3, '{{a|slice(0,12}}'>, '{{[Error:expected ) after the arguments of slice]}}'>()
exact<At<3, "{{'a'|trim}}">, '{{[Error:expected one quoted text]}}'>()
exact<At<3, '{{a|select(x: y)}}'>, '{{[Error:select needs the case other]}}'>()
exact<At<3, 'x {{a'>, 'x {{[Error:it is never closed]'>()
exact<At<1, 'x {{a'>, '[Error:it is never closed]'>()

const lax = buildTemplateFn(builtInTypes, builtInTemplateSchema, 0).templateFn
typeOf(lax('{{name|iso}}')).is<Template<{ name: string }>>()
const marking = buildTemplateFn(builtInTypes, builtInTemplateSchema, 3).templateFn
exact<Parameters<typeof marking<'{{a|iso}}'>>[0], `{{a|${Iso}}}`>()
// @ts-expect-error a source that reads as its own report is still faulty
marking('{{[Error:expected a name]}}')
