import { defineWords } from '../../words/words';

export const useGoingLiveWords = defineWords({
  en: {
    title: 'Going live',
    left: (steps: number) => (steps === 1 ? '1 step is left.' : `${steps} steps are left.`),
    noneLeft: 'No step is left.',
    forAdmins: 'Only an admin can change settings and send tests.',
    statuses: {
      done: 'Done',
      usable: 'Usable',
      optional: 'Optional',
      to_do: 'To do',
      failed: 'Failed',
    },
    test: {
      untested: 'It is configured, but has not been tested with these settings.',
      passed: 'The last test was accepted',
      failed: 'The last test failed',
      check: 'Check that it arrived.',
    },
    operator: {
      title: 'Your details',
      toDo: 'Enter your name and address. Every invoice and demand says who is asking.',
      done: (name: string) => `Invoices and demands come from ${name}.`,
      link: 'Edit your details',
    },
    prices: {
      title: 'Prices',
      shipped: 'shipped prices',
      own: 'your prices',
      toDo: 'Shipped prices are another company’s published tariff. They work as they are, but check them, or make a book of your own and choose it for your accounts.',
      copy: 'Make your own from it',
      link: 'See all price books',
    },
    mail: {
      title: 'Mail',
      toDo: 'No notice goes out by mail. Set GRACELINE_SMTP_URL and GRACELINE_MAIL_FROM, and restart the service.',
      mend: 'Check the address, GRACELINE_SMTP_URL and GRACELINE_MAIL_FROM, and test again.',
      noLinks: 'Mails link to the customer’s page only once GRACELINE_PUBLIC_URL is set.',
      to: 'Email address',
      send: 'Send a test mail',
    },
    sms: {
      title: 'SMS',
      toDo: 'To send notices by SMS too, set GRACELINE_SMS_URL and GRACELINE_SMS_SECRET for your own gateway. For Tencent Cloud, set GRACELINE_TENCENT_SECRET_ID, GRACELINE_TENCENT_SECRET_KEY, GRACELINE_TENCENT_SMS_APP_ID and GRACELINE_TENCENT_SMS_TEMPLATES. Then restart the service.',
      mend: 'Check the number, GRACELINE_SMS_URL and GRACELINE_SMS_SECRET, and test again.',
      untestable:
        'Tencent Cloud sends only approved templates, so no test can be sent. An account’s Notices tab shows how each real SMS went.',
      to: 'Phone number',
      send: 'Send a test SMS',
    },
    enforcement: {
      title: 'Device or provisioner',
      toDo: 'Nothing shuts a port: isolation and destruction are only recorded. Add a switch or router, and attach resources to its interfaces. Or connect your own system with GRACELINE_PROVISIONER_URL and GRACELINE_PROVISIONER_SECRET, or with GRACELINE_PROVISIONER_COMMAND, and restart the service.',
      harmless:
        'The provisioner’s test is a resume for “_graceline-test”, an id that no resource can have.',
      mend: 'Check GRACELINE_PROVISIONER_URL and GRACELINE_PROVISIONER_SECRET, or GRACELINE_PROVISIONER_COMMAND. If it refuses resources that it does not know, have it confirm this one.',
      send: 'Test the provisioner',
      devices: (total: number, answering: number, failing: number) =>
        `Devices that can shut a port: ${total}. Answering: ${answering}. Failing: ${failing}. Each is checked every few minutes, and its own test says more.`,
      onlyAttached:
        'There is no provisioner, so a resource is enforced only once it is attached to an interface, on its own page.',
      unattached: 'Not enforced, for example:',
      link: 'Add or test a device',
    },
    payment: {
      title: 'Getting paid',
      ways: {
        none: 'customers are told no way to pay',
        transfer: 'by bank transfer',
        online: 'online',
        both: 'by bank transfer or online',
      },
      toDo: 'Enter your bank details for each currency. Or take payments online: set the variables of Stripe (GRACELINE_STRIPE_*) or Alipay (GRACELINE_ALIPAY_*), or GRACELINE_PAY_URL for your own portal, and restart the service.',
      link: 'Edit your bank details',
    },
    customer: {
      title: 'A first customer',
      noAccount: 'Open an account, or import your customers from a spreadsheet.',
      noAddress:
        'No contact has an email address or a phone number. Add one on the account’s page.',
      noResource:
        'No resource has been activated. Order one on the account’s page, or import them.',
      done: 'There is an account, a contact with an address, and an activated resource.',
      link: 'Go to the customers',
      imports: 'Load a spreadsheet',
    },
  },
  'zh-CN': {
    title: '上线准备',
    left: (steps) => `还剩 ${steps} 步。`,
    noneLeft: '所有步骤均已就绪。',
    forAdmins: '只有管理员可以修改设置和发送测试。',
    statuses: { done: '已完成', usable: '可用', optional: '可选', to_do: '待完成', failed: '失败' },
    test: {
      untested: '已配置，但当前配置尚未测试。',
      passed: '最近一次测试已被接受',
      failed: '最近一次测试失败',
      check: '请确认是否收到。',
    },
    operator: {
      title: '运营方信息',
      toDo: '请填写名称和地址。每份账单和付款通知都会载明收款方。',
      done: (name) => `账单和付款通知以“${name}”的名义发出。`,
      link: '编辑运营方信息',
    },
    prices: {
      title: '价格',
      shipped: '内置价格',
      own: '自定价格',
      toDo: '内置价格取自其他公司公布的资费，可直接使用，但请先核对，或创建自己的价目表并为账户选用。',
      copy: '以此为基础创建',
      link: '查看全部价目表',
    },
    mail: {
      title: '邮件',
      toDo: '通知不会通过邮件发出。请设置 GRACELINE_SMTP_URL 和 GRACELINE_MAIL_FROM，然后重启服务。',
      mend: '请检查收件地址、GRACELINE_SMTP_URL 和 GRACELINE_MAIL_FROM，然后重新测试。',
      noLinks: '设置 GRACELINE_PUBLIC_URL 后，邮件才会附带客户页面的链接。',
      to: '邮箱地址',
      send: '发送测试邮件',
    },
    sms: {
      title: '短信',
      toDo: '如需同时发送短信：使用自有网关，请设置 GRACELINE_SMS_URL 和 GRACELINE_SMS_SECRET；使用腾讯云，请设置 GRACELINE_TENCENT_SECRET_ID、GRACELINE_TENCENT_SECRET_KEY、GRACELINE_TENCENT_SMS_APP_ID 和 GRACELINE_TENCENT_SMS_TEMPLATES。然后重启服务。',
      mend: '请检查号码、GRACELINE_SMS_URL 和 GRACELINE_SMS_SECRET，然后重新测试。',
      untestable:
        '腾讯云只发送已审核的模板，因此无法发送测试短信。每条实际短信的结果可在账户的“通知”页查看。',
      to: '手机号码',
      send: '发送测试短信',
    },
    enforcement: {
      title: '设备或开通系统',
      toDo: '目前不会关闭任何端口，停服和销毁只作记录。请添加交换机或路由器，并将资源绑定到其接口；或设置 GRACELINE_PROVISIONER_URL 和 GRACELINE_PROVISIONER_SECRET（或 GRACELINE_PROVISIONER_COMMAND）接入自有系统，然后重启服务。',
      harmless: '开通系统的测试是一条针对“_graceline-test”的恢复指令，任何资源都不可能使用该 ID。',
      mend: '请检查 GRACELINE_PROVISIONER_URL 和 GRACELINE_PROVISIONER_SECRET，或 GRACELINE_PROVISIONER_COMMAND。如果它会拒绝未知资源，请让它确认这个 ID。',
      send: '测试开通系统',
      devices: (total, answering, failing) =>
        `可关闭端口的设备 ${total} 台，其中正常 ${answering} 台，故障 ${failing} 台。系统每隔几分钟检查一次，详情请运行设备测试。`,
      onlyAttached: '未接入开通系统，因此只有在资源页面绑定了接口的资源才会被实际停服。',
      unattached: '不会被实际停服的资源，例如：',
      link: '添加或测试设备',
    },
    payment: {
      title: '收款',
      ways: {
        none: '尚未告知客户任何付款方式',
        transfer: '银行转账',
        online: '在线付款',
        both: '银行转账或在线付款',
      },
      toDo: '请为每种货币填写收款账户。也可以在线收款：设置 Stripe（GRACELINE_STRIPE_*）或支付宝（GRACELINE_ALIPAY_*）的变量，或用 GRACELINE_PAY_URL 指向自有付款页面，然后重启服务。',
      link: '编辑收款账户',
    },
    customer: {
      title: '第一位客户',
      noAccount: '请创建账户，或从表格导入客户。',
      noAddress: '所有联系人都没有邮箱或手机号码。请在账户页面添加。',
      noResource: '还没有已开通的资源。请在账户页面订购，或从表格导入。',
      done: '已有账户、留有联系方式的联系人和已开通的资源。',
      link: '前往客户列表',
      imports: '从表格导入',
    },
  },
});
