import { linux44Pages } from '../../../linux-4.4/page-kernel.ts';
import { withFacts } from '../../../with-facts.ts';
import { testRecordings } from '../truth.ts';

testRecordings('linux-4.4');
testRecordings('linux-4.4', [withFacts(linux44Pages)], 'page-level linux-4.4');
