import { defineWords } from '../../words/words';

export const useResourcesWords = defineWords({
  en: {
    title: 'Resources',
    anyState: 'Any state',
    anyKind: 'Any kind',
    onlyBlocked: 'Only those that are blocked',
    onPort: (id: string) => `Only channels on ${id}`,
    clear: 'Clear filters',
    none: 'There are no resources yet. Order one on an account’s page, or import a file.',
    noMatch: 'No resource matches these filters.',
    next: 'Next deadline',
    isolation: 'Isolation',
    destruction: 'Destruction',
    held: 'On hold',
    exempt: 'Exempt',
  },
  'zh-CN': {
    title: '资源',
    anyState: '全部状态',
    anyKind: '全部类型',
    onlyBlocked: '仅看受阻的资源',
    onPort: (id) => `仅看 ${id} 上的通道`,
    clear: '清除筛选',
    none: '暂无资源。可在账户页面订购，或从文件导入。',
    noMatch: '没有符合筛选条件的资源。',
    next: '下一期限',
    isolation: '停服',
    destruction: '销毁',
    held: '计时已暂停',
    exempt: '已豁免',
  },
});
