import { defineWords } from './words';

export const useRoleWords = defineWords({
  en: { viewer: 'Viewer', integration: 'Integration', operator: 'Operator', admin: 'Admin' },
  'zh-CN': { viewer: '只读', integration: '系统集成', operator: '运营人员', admin: '管理员' },
});
