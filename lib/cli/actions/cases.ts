import { caseFilterSchema } from '../../desk/case-filter';
import { caseChangeSchema, personSchema } from '../../desk/cases';
import type { Desk } from '../../desk/desk';
import { systemUser } from '../../hosts/local/user';
import { openStore } from '../../hosts/open-store';
import { withDesk } from '../../hosts/with-desk';
import { InputError } from '../../support/errors';
import { count } from '../../support/wording';
import { currentRunId } from '../current-run';
import { describeCase, describeListed } from '../describe-cases';
import { limitOf, parseFlags } from '../filter-flags';
import { type GlobalFlags, PROGRAM, printList, printResult } from '../output';

const SHOWN = 30;

type Flags = GlobalFlags & Record<string, string | undefined>;

async function withCases<Result>({ workspace }: GlobalFlags, use: (desk: Desk) => Promise<Result>): Promise<Result> {
  if (workspace.startsWith('s3://'))
    throw new InputError("A deployment's cases are worked in its app, or through its API.");
  await currentRunId(await openStore(workspace), workspace);
  return withDesk(workspace, use);
}

export async function list(flags: Flags): Promise<void> {
  const { status, priority, owner, assignee, productId: product_id } = flags;
  const filter = parseFlags(caseFilterSchema, { status, priority, owner, assignee, product_id });
  const limit = limitOf(flags.limit, flags.json ? Infinity : SHOWN);
  const { run_id, total, cases } = await withCases(flags, (desk) => desk.cases.list(filter, { offset: 0, limit }));
  if (run_id === null)
    console.error(
      `The last run is of an earlier release, and made no cases. "${PROGRAM} add" with no file makes them.`,
    );
  const more = total > cases.length ? [`and ${count(total - cases.length)} more; --limit shows them`] : [];
  await printList(flags, cases, () => (total > 0 ? [...describeListed(cases), ...more] : ['No cases.']));
}

export async function show(id: string, flags: Flags): Promise<void> {
  await printResult(flags, await withCases(flags, (desk) => desk.cases.show(id)), describeCase);
}

export async function set(id: string, flags: Flags): Promise<void> {
  const { status, assignee, note, until } = flags;
  const request = parseFlags(caseChangeSchema, { status, assignee, note, until });
  const by = parseFlags(personSchema, flags.by ?? systemUser(), 'by');
  await printResult(flags, await withCases(flags, (desk) => desk.cases.change(id, request, by)), (shown) =>
    describeListed([shown]),
  );
}
