/** The gallery's own scenarios. Each has the strings `example.ID` and `example.ID.about`. */

import type { Translator } from '../../src/strings/translate.ts';

export const EXAMPLES = {
  'small-machine': `machine frames=48 swap=32
spawn A
mmap A heap anon 8
store A heap 0-7
file data 64
stream read data 0-23 think=1ms
loop read data 0-3 times=2
stream read data 24-47 think=1ms`,

  empty: 'machine frames=48 swap=32',

  stream: `machine ram=64M swap=64M
spawn A
mmap A heap anon 32M
stream store A heap
file big 192M
repeat 12
  stream read big next=16M
  stream store A heap 0-16M
end`,

  'read-twice': `machine ram=64M swap=64M
spawn A
mmap A heap anon 32M
stream store A heap
file db 32M
repeat 8
  stream read db piece=256K times=2
  stream store A heap 0-16M
end`,

  outrun: `machine frames=2048 kswapd=100M/s
file log 32M
stream read log next=16M rate=20M/s
sleep 100ms
stream read log next=16M
sleep 100ms`,

  thrash: `machine ram=32M swap=64M
spawn A
mmap A heap anon 40M
loop store A heap 0-16M times=10
loop store A heap times=3`,

  leak: `machine ram=32M swap=16M
spawn Editor
mmap Editor text anon 4M
stream store Editor text
file docs 8M
stream read docs
spawn Leaky
leak Leaky 64M rate=50M/s
stream load Editor text`,

  atomic: `machine frames=1024
file data 8M
stream read data
sleep 100ms
kalloc packets 1M gfp=atomic
kfree packets
sleep 100ms`,

  dentries: `machine ram=32M
lookup tmp 0-99999 found=no
file data 64M
stream read data`,

  zipf: `machine ram=64M
file db 400M
zipf read db count=10_000_000 seed=1`,
};

export type ExampleId = keyof typeof EXAMPLES;
export const FIRST_EXAMPLE: ExampleId = 'small-machine';

/** With its description as a comment. */
export function exampleScript(t: Translator, id: ExampleId): string {
  return `# ${t(`sandbox.example.${id}.about`)}\n${EXAMPLES[id]}\n`;
}
