import type { Translations } from './translator';

/** What zod says where a schema has no words of its own. */
export const ZOD: Translations = {
  'Invalid input': '格式有误',
  'Invalid input: expected {type}, received {other}': '类型应为 {type}，而不是 {other}',
  'Invalid input: expected int, received number': '须为整数',
  'Invalid input: expected {value}': '须为 {value}',
  'Invalid option: expected one of {choices}': '须为以下之一：{choices}',
  'Invalid discriminator value. Expected {choices}': '须为以下之一：{choices}',
  'Invalid key in record': '名称格式有误',
  'Invalid email address': ['不是有效的邮箱地址', '有効なメールアドレスを入力してください'],
  'Too big: expected string to have <={most} characters': [
    '不能超过 {most} 个字符',
    '{most} 文字以内で入力してください',
  ],
  'Too small: expected string to have >={least} characters': '至少需要 {least} 个字符',
  'Too big: expected array to have <={most} items': '不能超过 {most} 项',
  'Too small: expected array to have >={least} items': '至少需要 {least} 项',
  'Too big: expected number to be <={most}': '不能大于 {most}',
  'Too small: expected number to be >={least}': '不能小于 {least}',
  'Too small: expected number to be >{bound}': '须大于 {bound}',
};
