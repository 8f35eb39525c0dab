import { runSimulation } from '@cloud-copilot/iam-simulate';
import { ACCOUNT } from './resolve';

/** Whether the synthesized policies of a role, given by its name, allow an action on a resource. */
export async function isAllowed(deployed, role, { action, resource, context = {} }) {
  const { Policies } = deployed.ofType('IAM::Role').find(({ name }) => name === role) ?? {};
  const overflows = deployed.ofType('IAM::ManagedPolicy').some(({ Roles }) => Roles?.includes(role));
  if (Policies || overflows) throw new Error(`${role} has policies that this check would not see.`);
  const policies = deployed.ofType('IAM::Policy').filter(({ Roles }) => Roles.includes(role));
  const outcome = await runSimulation(
    {
      identityPolicies: policies.map(({ id, PolicyDocument }) => ({ name: id, policy: PolicyDocument })),
      serviceControlPolicies: [],
      resourceControlPolicies: [],
      request: {
        principal: `arn:aws:iam::${ACCOUNT}:role/${role}`,
        action,
        resource: { resource, accountId: ACCOUNT },
        contextVariables: context,
      },
    },
    {},
  );
  if (outcome.resultType === 'error') throw new Error(`${action} on ${resource}: ${JSON.stringify(outcome.errors)}`);
  return outcome.overallResult === 'Allowed';
}
