import { examineAccount } from '../../hosts/aws/deployment/doctor';
import { plural } from '../../support/wording';
import { type GlobalFlags, printResult } from '../output';

export async function cloudDoctor(flags: GlobalFlags & { name: string }): Promise<void> {
  const checks = await examineAccount(flags.name);
  await printResult(flags, { checks }, () =>
    checks.map(({ verdict, subject, detail }) => `${verdict.padEnd(8)} ${subject}: ${detail}`),
  );
  const problems = checks.filter(({ verdict }) => verdict === 'problem').length;
  if (problems > 0) throw new Error(`${plural(problems, 'problem')} would stop a run.`);
}
