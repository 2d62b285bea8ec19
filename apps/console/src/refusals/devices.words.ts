/** What is said of devices and their interfaces. */
export const DEVICES: Record<string, string> = {
  'must be an IP address or a host name, with no port': '须为 IP 地址或主机名，不含端口',
  'may have up to three *': '最多包含三个 *',
  'must be one Ed25519, ECDSA or RSA public key as ssh-keyscan prints it, or its SHA256: fingerprint':
    '须为 ssh-keyscan 输出的一个 Ed25519、ECDSA 或 RSA 公钥，或其 SHA256: 指纹',
  'is required, unless privateKey is given': '未提供私钥时不能为空',
  'must be of a device that is reached by SSH: only those have a dialect':
    '须为通过 SSH 连接的设备，只有这类设备才有命令模板',
  'Detach its resources first, such as "{id}"': '请先解绑该设备上的资源，如“{id}”',
  'must stay false while it holds "{id}" shut, which nothing would then raise':
    '“{id}”仍被该设备关闭，改为仅计量后将无法重新开启',
  'There is no device "{id}"': '找不到设备“{id}”',
  'is listed twice': '重复填写',
  'is attached to "{id}"': '已绑定到“{id}”',
  'is attached to "{id}" through "{device}", at the same host':
    '已通过同一主机上的“{device}”绑定到“{id}”',
  'was detached from "{id}" while shut, and has yet to be raised again':
    '从“{id}”解绑时处于关闭状态，尚未重新开启',
  'An interface has just been attached to another resource': '有接口刚刚被绑定到其他资源',
  '"{device}" has <count> "{name}"': '设备“{device}”上<count>“{name}”',
  'no interface': '没有接口',
  'several interfaces named': '有多个接口名为',
  'carries the address at which the device is managed': '该接口承载着设备的管理地址',
  'matches a protected pattern of the device': '该接口属于设备的受保护接口',
  'is not safe in a command: a name may have up to 64 letters, digits and _, and . / : - after the first':
    '不能安全地用于命令：名称最多 64 个字母、数字或下划线，首字符之后还可使用 . / : -',

  'Device "{id}": <cause>': '设备“{id}”：<cause>',
  '<silence>. A wrong community looks the same as a silent device':
    '<silence>。团体名有误时，设备同样不会应答',
  '<silence>. It is unreachable, or does not speak version 3':
    '<silence>。设备不可达，或不支持 SNMPv3',
  'No answer to SNMP on UDP port {port}': 'UDP 端口 {port} 上的 SNMP 没有应答',
  'It stopped answering SNMP': '设备不再应答 SNMP',
  'It does not know the SNMP user': '设备上没有该 SNMP 用户',
  'The SNMP authentication password or protocol is wrong': 'SNMP 认证密码或认证协议有误',
  'Its SNMP user is not set up for both authentication and privacy':
    '该 SNMP 用户未同时启用认证和加密',
  'SNMP could not be sent: {cause}': '无法发送 SNMP 请求：{cause}',
  'It refused the connection to port {port}': '设备拒绝了对端口 {port} 的连接',
  'It closed the connection during the login': '设备在登录过程中断开了连接',
  'Its host key is not the pinned {pinned}: it showed {shown}. No credential was sent':
    '主机密钥与登记的 {pinned} 不符，设备出示的是 {shown}。未发送任何凭据',
  'The password of "{user}" has expired': '用户“{user}”的密码已过期',
  'No prompt came within {seconds} s': '{seconds} 秒内未出现提示符',
  'SSH failed: {cause}': 'SSH 连接失败：{cause}',
  'The provisioner answered HTTP {status}': '开通系统返回了 HTTP {status}',
};
