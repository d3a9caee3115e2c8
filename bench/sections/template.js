import { Eta } from 'eta'
import Handlebars from 'handlebars'
import { escapeHtml, template } from 'hkt-land/template'
import Mustache from 'mustache'
import bundle from '../../test/cost/bundle.cjs'
import workload from '../../test/template/workload.cjs'
import { race } from '../support/race.js'
import { count, table } from '../support/table.js'
import { typeCheck } from '../support/type-check.js'

const values = { name: 'Kim & Lee', count: 3, city: 'Oslo' }
const sentence = (name, count, city) => `Dear ${name}, your ${count} parcels are on their way to ${city}.`

const eta = new Eta()
const withEta = (source) => {
  const compiled = eta.compile(source)
  return (given) => compiled.call(eta, given)
}
const withMustache = (source) => (given) => Mustache.render(source, given)
Handlebars.registerHelper({ upper: (text) => text.toUpperCase(), fixed: (n, digits) => n.toFixed(digits) })

const plain = {
  ours: () => template(sentence('{{name}}', '{{count#number}}', '{{city}}')),
  handlebars: () => Handlebars.compile(sentence('{{{name}}}', '{{{count}}}', '{{{city}}}')),
  mustache: () => withMustache(sentence('{{{name}}}', '{{{count}}}', '{{{city}}}')),
  eta: () => withEta(sentence('<%~ it.name %>', '<%~ it.count %>', '<%~ it.city %>')),
}
const escaped = {
  ours: () => template(sentence('{{name}}', '{{count#number}}', '{{city}}'), { escape: escapeHtml }),
  handlebars: () => Handlebars.compile(sentence('{{name}}', '{{count}}', '{{city}}')),
  mustache: () => withMustache(sentence('{{name}}', '{{count}}', '{{city}}')),
  eta: () => withEta(sentence('<%= it.name %>', '<%= it.count %>', '<%= it.city %>')),
}
const operations = {
  ours: () => template(sentence('{{name|toUpper}}', '{{count#number|toFixed(1)}}', '{{city}}')),
  handlebars: () => Handlebars.compile(sentence('{{{upper name}}}', '{{{fixed count 1}}}', '{{{city}}}')),
  eta: () => withEta(sentence('<%~ it.name.toUpperCase() %>', '<%~ it.count.toFixed(1) %>', '<%~ it.city %>')),
}

const rendering = (make) => {
  const render = make()
  return () => render(values)
}
const making = (make) => () => {
  Mustache.clearCache()
  return make()(values)
}

const row = async (title, makers, runOf, expected, batch) => {
  const contenders = Object.entries(makers).map(([name, make]) => [name, { run: runOf(make) }])
  const times = await race(Object.fromEntries(contenders), expected, { batch })
  return [title, ...Object.keys(plain).map((name) => (name in times ? count(times[name] * 1e6) : ''))]
}

table('Templates: nanoseconds for three placeholders', [
  ['Render', 'hkt-land', 'Handlebars', 'Mustache', 'Eta'],
  await row('Plain', plain, rendering, sentence('Kim & Lee', 3, 'Oslo'), 1000),
  await row('Escaped', escaped, rendering, sentence('Kim &amp; Lee', 3, 'Oslo'), 1000),
  await row('Two operations', operations, rendering, sentence('KIM & LEE', '3.0', 'Oslo'), 1000),
  await row('Make and render once', plain, making, sentence('Kim & Lee', 3, 'Oslo'), 10),
])

table('Templates: checking and size', [
  ['Measure', 'Figure'],
  ['Instantiations, 100 templates, own schema', count(typeCheck(workload.withBuilder).instantiations)],
  ['Instantiations, 100 templates, built-ins', count(typeCheck(workload.withBuiltIns).instantiations)],
  ['Instantiations, one template of 900 placeholders', count(typeCheck(workload.longTemplate).instantiations)],
  [
    'Minified bytes of template and escapeHtml',
    count(bundle(`export { template, escapeHtml } from 'hkt-land/template'`).bytes),
  ],
])
