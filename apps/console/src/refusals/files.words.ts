/** The faults and warnings of imported files. */
export const FILES: Record<string, string> = {
  'The file is empty': '文件为空',
  'The file is empty: no visible sheet has data': '文件为空：可见的工作表中没有数据',
  'The file is larger than {most}. Split it': '文件超过 {most}，请拆分',
  'The file has more than {most} rows. Split it': '文件超过 {most} 行，请拆分',
  'The file has more than {most} cells. Split it': '文件超过 {most} 个单元格，请拆分',
  'The file holds binary data, not text. Save the table as xlsx or CSV':
    '文件不是文本，请另存为 xlsx 或 CSV',
  'The file is <format>': '文件是<format>',
  'an old Excel workbook (.xls), or one with a password. <advice>, with no password':
    '旧版 Excel 工作簿（.xls）或带有密码。<advice>，且不要设置密码',
  'Save the table as xlsx or CSV': '请另存为 xlsx 或 CSV',
  'an image. Export the figures as CSV': '图片，请将数据导出为 CSV',
  'The file is a zip archive, not an xlsx workbook. Unpack it, and send the file inside':
    '文件是 zip 压缩包，请解压后上传其中的文件',
  'The file is HTML or XML. Open it in a spreadsheet, and save it as xlsx or CSV':
    '文件是 HTML 或 XML，请用电子表格软件打开后另存为 xlsx 或 CSV',
  'The workbook is damaged ({cause}). Open it in a spreadsheet, and save it again':
    '工作簿已损坏（{cause}），请用电子表格软件打开后重新保存',
  'The formula in {cell} has no saved value. Open the workbook in a spreadsheet, and save it again':
    '{cell} 中的公式没有保存计算结果，请用电子表格软件打开后重新保存',
  'The workbook has no sheet "{name}". The `sheet` option may be one of {sheets}':
    '没有名为“{name}”的工作表。“工作表”选项可填：{sheets}',
  'Several sheets have data: {sheets}. Choose one with the `sheet` option':
    '多个工作表都有数据：{sheets}。请在“工作表”选项中指定一个',
  'The line has bytes that are not {encoding} text. Correct it, or name the file’s encoding with the `encoding` option':
    '该行含有不符合 {encoding} 编码的内容。请更正，或在“文本编码”选项中指定编码',
  'The file’s encoding cannot be told{readings}. Name it with the `encoding` option, or save the file as UTF-8':
    '无法判断文件的编码{readings}。请在“文本编码”选项中指定，或另存为 UTF-8',
  'The `encoding` option "{name}" is not known. Give one such as utf-8, gb18030, shift_jis or windows-1252':
    '无法识别文本编码“{name}”，可填 utf-8、gb18030、shift_jis、windows-1252 等',
  'A quote (") opens a cell in this row and is not closed at the cell’s end':
    '该行有单元格以引号（"）开头，却没有以引号结束',
  'Cells are separated by "{mark}". Use commas, semicolons or tabs':
    '单元格以“{mark}”分隔，请改用逗号、分号或制表符',
  'There may be more faults: mend these first': '可能还有其他问题，请先更正以上各项',

  // Cells
  'must be a number, not {text}': '须为数字，而不是 {text}',
  'has {text}, which may be {one} or {other}: <advice>':
    '{text} 可能是 {one}，也可能是 {other}：<advice>',
  'mixes decimal marks, in {one} and {other}: correct one, or <advice>':
    '{one} 和 {other} 的小数点写法不一致：请更正，或<advice>',
  'has {text}, among dates that mix day first and month first: correct them, or <advice>':
    '{text} 所在的列混用了日在前和月在前的日期：请更正，或<advice>',
  'set the `decimal` option to `point` or `comma`': '在“小数点”选项中指定',
  'set the `dateOrder` option to `dmy`, `mdy` or `ymd`': '在“日期顺序”选项中指定',
  'has {text}, which does not fit the `decimal` option `{option}`':
    '{text} 与“小数点”选项（{option}）不符',
  'has {text}, which does not fit the `dateOrder` option `{option}`':
    '{text} 与“日期顺序”选项（{option}）不符',
  'must be a date or a time such as 2026-01-05 08:00, not {text}':
    '须为日期或时间（如 2026-01-05 08:00），而不是 {text}',
  'has {text}, which is not a real date and time from 1970 to 2199':
    '{text} 不是 1970 年至 2199 年之间的有效时间',
  'has {text}, which has lost its last digits: save the column in full':
    '{text} 的末几位已丢失，请完整保存该列',
  'has lost digits in a spreadsheet: format the column as text and enter it again':
    '部分数字已被电子表格软件丢弃：请将该列设为文本格式后重新输入',
  'was turned into a date by a spreadsheet: format the column as text and enter it again':
    '已被电子表格软件转成日期：请将该列设为文本格式后重新输入',
  'must be yes or no': '须为“是”或“否”',
  'is too large': '数值过大',
  'is in "{written}", and the account is in {currency}':
    '币种为“{written}”，而账户的币种为 {currency}',
  'is marked "{written}": write each amount in full, as a plain number':
    '带有“{written}”：请写出完整金额，只用数字',
  'seems to have a cell too many: put quotes around a value that holds the delimiter, or, if the row is right, set the `decimal` option':
    '该行似乎多了一个单元格：含分隔符的值请加引号；如该行无误，请设置“小数点”选项',

  // Records
  'The file has no header row. It needs the columns {columns}':
    '文件没有表头行，需要以下各列：{columns}',
  'is a required column': '缺少此列',
  'is not a known column: <advice>': '无法识别此列：<advice>',
  "it seems to hold each row's {field}. If so, say that with the option columns={header}:{again}":
    '它可能是各行的 {field}。如果是，请在“表头对应关系”选项中填写 {header}:{again}',
  'leave it out with the option "ignore"<proviso>, or say with "columns" which of these it is: {fields}':
    '请将它填入“忽略的列”选项<proviso>，或在“表头对应关系”中指定为以下之一：{fields}',
  ' if it has no bearing on whether a row counts': '（前提是它不影响该行是否入账）',
  'means the same as "{header}": <advice>': '与“{header}”含义相同：<advice>',
  'say with the option "columns" what each of them is': '请在“表头对应关系”选项中分别指定',
  'leave one out with the option "ignore"': '请将其中一列填入“忽略的列”选项',
  '"{pair}" must be a header, a colon, and one of {fields}':
    '“{pair}”须写成“表头:字段”，字段为以下之一：{fields}',
  'there is no resource "{id}"': '找不到资源“{id}”',
  'is a total: remove the row': '这是合计行，请删除',
  '"{id}" exists already, with another {field}': '“{id}”已存在，且 {field} 不同',
  'is used in row {row} too': '与第 {row} 行重复',
  'is required: add the column or, if every row is money that you received, set the option type=payment':
    '不能为空：请添加此列；如每行都是收款，可将“默认流水类型”设为收款',
  'has a minus sign, as money going out does: remove the row, unless it is a refund or a charge to this account, which has that type and no sign':
    '带有负号，像是支出：请删除该行；如属对该账户的退款或扣费，请注明类型并去掉负号',
  'says {text}, so the row is no <type> to count: remove the row, or correct it':
    '内容为 {text}，不能作为<type>入账：请删除或更正该行',
  'is money going out, so the row is no <type>': '这是一笔支出，不能作为<type>入账',
  'Rows with no id ({count}) got one made from their content. If you edit such a row and load it again, it is added a second time.':
    '有 {count} 行没有 ID，已根据内容生成。修改这些行后再次导入，会重复添加。',
  'Rows that repeat an earlier one exactly ({count}, from row {row} on) were counted once.':
    '有 {count} 行与前面的行完全相同（自第 {row} 行起），只计一次。',
  'Rows with neither activatedAt nor activate ({count}) are pending orders, and are not billed yet.':
    '有 {count} 行未填写开通时间或是否开通，将作为待审批订单，暂不计费。',
  'Rows whose reference was counted before ({count}) were not counted again. Each payment needs a reference of its own.':
    '有 {count} 行的流水号此前已入账，本次未重复入账。每笔收款须有各自的流水号。',
  'Rows whose reference was counted before with another date ({count}) were not counted, and may be new money: {rows}. If so, give each a reference of its own and load it again.':
    '有 {count} 行的流水号此前已按其他日期入账，本次未入账，但可能是新的款项：{rows}。如果是，请改用各自的流水号后重新导入。',
  'Payments whose reference another account’s payment has too ({count}) may be the same money twice, such as {examples}.':
    '有 {count} 笔收款与其他账户的收款流水号相同，可能重复入账，例如 {examples}。',
  "In all, {count} channels are not in their port's region.":
    '共有 {count} 条通道与其端口不在同一地域。',
  'Row {row} looks like data, but is above the header and was passed over.':
    '第 {row} 行像是数据，但位于表头之上，已跳过。',

  // Bandwidth
  'The file has no rows of a time and a value': '文件中没有包含时间和数值的行',
  'The file has only gaps, and no values': '文件中只有缺失值，没有数据',
  'the file does not state the unit: give the option unit, as {units}':
    '文件未注明单位：请在“单位”选项中指定（{units}）',
  'must be the name or the position of just one of these: {columns}':
    '须为以下某一列的名称或序号：{columns}',
  'and outColumn are needed, since <why>. Name the traffic of each direction that the file has, as one that is not named is not billed. The choices are: {columns}':
    '<why>，请指定入方向列和出方向列，未指定的方向不计费。可选：{columns}',
  'several series have the same direction': '多列数据的方向相同',
  'the names do not say which series to bill': '无法从名称判断应按哪一列计费',
  'one series never changes, like a percentile or a limit':
    '有一列数值始终不变，像是百分位线或上限',
  '<why>. The choices are: {columns}': '<why>。可选：{columns}',
  'is needed, since {columns} all look like times': '{columns} 都像时间列，请指定一个',
  'is needed, to name the zone of {column}': '请指定 {column} 所用的时区',
  'is needed, since no series looks like traffic. If none of these is in bits or bytes, export one that is: {series}':
    '没有像流量的数据列，请指定。如以下各列的单位都不是比特或字节，请重新导出：{series}',
  'is "{value}" already, and an import never edits': '现为“{value}”，导入不会修改已有内容',
  'is needed, since no column looks like times': '找不到时间列，请指定',
  'is needed, since one time does not show the interval': '只有一个时间点，无法判断间隔，请指定',
  'is {given}, but the times are {usual} seconds apart':
    '设为 {given}，但文件中的时间相隔 {usual} 秒',
  'is {given} in this file, and can be at most {most}: longer averages hide the peaks that are billed. <advice>':
    '此文件为 {given} 秒，而上限为 {most} 秒：更长的平均值会掩盖计费峰值。<advice>',
  'Export 5-minute samples': '请导出 5 分钟粒度的采样',
  'Query again with step=300': '请用 step=300 重新查询',
  'Export a shorter or more recent period, for which Cacti still has 5-minute rows':
    '请导出更短或更近的时段，即 Cacti 仍保留 5 分钟数据的时段',
  'has another value in row {row}. If the rows are of two interfaces or directions, give each its own column. If they measure the same, say which to keep, with duplicates=max or duplicates=last':
    '同一时间在第 {row} 行另有数值。如属不同接口或方向，请分列存放；如属重复测量，请设置“时间重复时保留”选项',

  // Bank statements
  'The file is not camt, MT940 or OFX, and no row of it names a date and an amount. If {headers} are its headers, say what they mean, as in columns=Day:date,Sum:amount. The meanings are {fields}':
    '文件不是 camt、MT940 或 OFX，也找不到含日期和金额的表头。如果 {headers} 是表头，请在“表头对应关系”选项中指定含义，例如 Day:date,Sum:amount。可用的含义：{fields}',
  'The table does not name its currency: give it with the `currency` option':
    '表格未注明币种，请在读取选项中指定',
  'Nothing says whether the amounts in {column} came in or went out. Name the column that does, as in columns=Type:direction. Only if every row is incoming money, give columns={header}:credit':
    '无法判断 {column} 中的金额是收入还是支出。请在“表头对应关系”选项中指定方向列，例如 Type:direction；仅当每行都是收入时，才可填写 {header}:credit',
  'Both {one} and {other} may be the amount that was booked: leave one out with the option "ignore"':
    '{one} 和 {other} 都可能是入账金额，请将其中一列填入“忽略的列”选项',
  'names {name}, which is no header of the file': '文件中没有表头 {name}',
  'must be a direction such as "credit" or "debit", not {text}':
    '须为收支方向（如“收入”或“支出”），而不是 {text}',
  'The amount must be a number, not {text}': '金额须为数字，而不是 {text}',
  'The amount {text} has more than the {digits} decimal places of {currency}':
    '金额 {text} 的小数位数超过了 {currency} 的 {digits} 位',
  '{text} is not a real date from 1970 to 2199': '{text} 不是 1970 年至 2199 年之间的有效日期',
  'The row has a cell too many: put quotes around a value that holds the delimiter':
    '该行多了一个单元格：含分隔符的值请加引号',
  'A second table starts here, with other columns. Send each by itself':
    '此处开始是另一张列不同的表，请分别导入',
  'The file is cut short: its last row lacks cells': '文件不完整：最后一行缺少单元格',
  'The file is not valid XML, or is cut short: {cause}': '文件不是有效的 XML，或不完整：{cause}',
  'The file is camt.052, a provisional report. Export camt.053 or camt.054':
    '文件是 camt.052 日间报告，请导出 camt.053 或 camt.054',
  'The file is MT942, a provisional report. Export MT940': '文件是 MT942 日间报告，请导出 MT940',
  'The file holds no statement': '文件中没有对账单',
  'No amount has a sign, so every row was taken for incoming money.':
    '所有金额均无正负号，已全部视为收入。',
  'Row {row} has no amount, and was passed over.': '第 {row} 行没有金额，已跳过。',
  'The running balance does not add up, first in row {row}: rows may be missing.':
    '余额自第 {row} 行起对不上，可能有行缺失。',
  'The file runs to {day}, which is in the future: check `dateOrder`. It does not count as a recent statement.':
    '文件的截止日期 {day} 尚未到来，请检查“日期顺序”选项。它不会被视为最新的对账单。',
  'Statement {name} is in the file more than once.': '对账单 {name} 在文件中重复出现。',
  'Statement {name} opens with {opening}, but the one before it closes with {closing}.':
    '对账单 {name} 的期初余额为 {opening}，而上一份的期末余额为 {closing}。',
  'The balances of statement {name} do not add up: {opening} and its lines make {reached}, but it closes with {closing}.':
    '对账单 {name} 的余额对不上：期初 {opening} 加上各笔明细为 {reached}，而期末余额为 {closing}。',
  'Further warnings are left out.': '其余提示已省略。',
};
