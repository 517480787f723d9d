import { choice, predict } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { parseScenario, type Scenario } from '@reclaim-book/engine/scenario/parse';
import {
  findDisagreement,
  formatTranscript,
  transcribe,
  type TranscriptEntry,
} from '@reclaim-book/engine/scenario/transcript';
import { withFacts } from '@reclaim-book/engine/with-facts';

/** Without the `recent` counters, which the lesson does not need. */
function shortTranscript<Machine>(scenario: Scenario<Machine>): TranscriptEntry[] {
  return transcribe(scenario).map((entry) => ({
    ...entry,
    facts: entry.facts.filter((fact) => !fact.startsWith('recent')),
  }));
}

export default predict((random) => {
  const commands = random.shuffled(['read f 0', 'load P m 1', 'store P heap 0']);
  commands.splice(random.between(1, 3), 0, 'drain');
  const setup = 'machine\nfile f 2\nspawn P\nmmap P m shared f\nmmap P heap anon 1';
  const scenario = parseScenario([setup, ...commands].join('\n'), [withFacts(linux44Pages)]);
  const lines = formatTranscript(scenario, shortTranscript(scenario)).split('\n');
  const at = random.pick(lines.flatMap((line, index) => (line.includes(' count=') ? index : [])));
  const error = random.pick([-1, 1]);
  lines[at] = lines[at].replace(/(?<= count=)\d+/, (count) => String(Number(count) + error));
  const text = lines.join('\n');

  const forgery = parseScenario(text, [withFacts(linux44Pages)]);
  const { command, recorded, computed } = findDisagreement(forgery, shortTranscript(forgery))!;
  return {
    text,
    asks: { command: choice(commands, command) },
    reveal: { command, forged: recorded[0], real: computed[0] },
    working: [{ say: 'found', settles: 'command' }],
  };
});
