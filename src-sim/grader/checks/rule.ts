/** A condition in the check language holds at some events, always, or eventually. */
import { judgeRule } from '../rules/judge-rule'
import { ruleSchema } from '../rules/schema'
import { checkKind } from './check-kind'

export const rule = checkKind(ruleSchema, judgeRule)
