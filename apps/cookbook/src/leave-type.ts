// A closed set of strings, with help for a near miss.
import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'

const LeaveType = enumOf(['AnnualLeave', 'Sick', 'BankHoliday', 'Other'])

for (const input of ['Sick', 'AnualLeave']) {
  const result = LeaveType.decode(input)
  console.log(c.isRight(result) ? result.right : c.formatErrors(result.left))
}
