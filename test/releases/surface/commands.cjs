const { distinct } = require('./facts.cjs');

/** Ends a command line before it does anything. */
const UNKNOWN_FLAG = '--no-such-flag';

/** The arguments and flags of every command. `expectedFlags`, by command, are tried where the help lacks them. */
function commandsOf(user, expectedFlags, words = []) {
  const name = ['reviewops', ...words].join(' ');
  const help = user.run([...words, '--help']).stdout;
  const entries = help.replace(/\n {3,}/g, '  ');
  const listed = [...entries.matchAll(/^ {2}(-.*?)(?: {2,}(.*))?$/gm)].flatMap(([, term, about = '']) =>
    flagFacts(term, about),
  );
  const hidden = (expectedFlags[name] ?? [])
    .filter((flag) => !flagsIn(listed).includes(flag))
    .flatMap((flag) => hiddenFlagFacts(user, words, flag));
  return Object.assign(
    { [name]: distinct([...argumentFacts(help), ...listed, ...hidden]) },
    ...subcommandsIn(entries).map((word) => commandsOf(user, expectedFlags, [...words, word])),
  );
}

function subcommandsIn(entries) {
  const section = /^Commands:\n((?: {2}.*\n)+)/m.exec(entries)?.[1] ?? '';
  const names = [...section.matchAll(/^ {2}(\S+)/gm)].flatMap(([, withAliases]) => withAliases.split('|'));
  return names.filter((name) => name !== 'help');
}

function argumentFacts(help) {
  const terms = help.split('\n')[0].match(/[<[](?!options|command)\S+/g) ?? [];
  return terms.flatMap((term, index) => [
    `argument ${index + 1}`,
    ...(term.startsWith('[') ? [`argument ${index + 1} may be left out`] : []),
    ...(term.includes('...') ? [`argument ${index + 1} may be many`] : []),
  ]);
}

function flagFacts(term, about) {
  const choices = /choices:((?:\s+"[^"]*",?)+)/.exec(about)?.[1].match(/"[^"]*"/g) ?? [];
  const variable = /env:\s+(\w+)/.exec(about)?.[1];
  return term
    .match(/(?<=^| )-[\w-]+/g)
    .flatMap((flag) => [
      `${flag}: ${/[<[]/.test(term) ? 'takes a value' : 'takes no value'}`,
      ...(term.includes('...') ? [`${flag} takes many values`] : []),
      ...choices.map((choice) => `${flag} may be ${choice}`),
      ...(variable ? [`${flag} is read from ${variable}`] : []),
    ]);
}

function hiddenFlagFacts(user, words, flag) {
  const complaint = (...flags) => user.run([...words, ...flags]).stderr;
  if (complaint(UNKNOWN_FLAG, flag).includes('argument missing')) return [`${flag}: takes a value`];
  return complaint(flag, UNKNOWN_FLAG).includes(UNKNOWN_FLAG) ? [`${flag}: takes no value`] : [];
}

const flagsIn = (facts) => distinct(facts.flatMap((fact) => /^-[\w-]+/.exec(fact) ?? []));

module.exports = { commandsOf, flagsIn };
