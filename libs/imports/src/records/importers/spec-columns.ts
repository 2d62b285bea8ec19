import { choice, code, list, mbps, portSize, text, wholeNumber, yesOrNo } from '../column-types.js';
import { type Column, column, type ColumnType } from '../column.js';

/** The shipped books' regions. Another book's are taken as they are written, in lower case. */
const region = choice(
  {
    beijing: '北京|北京市',
    tianjin: '天津|天津市',
    shanghai: '上海|上海市',
    nanjing: '南京|南京市',
    guangzhou: '广州|广州市',
    shenzhen: '深圳|深圳市',
    chengdu: '成都|成都市',
    chongqing: '重庆|重庆市',
    hongkong: '香港|中国香港',
    taipei: '台北|中国台北',
    tokyo: '东京|東京',
    singapore: '新加坡',
    seoul: '首尔',
    bangkok: '曼谷',
    jakarta: '雅加达',
    mumbai: '孟买',
    moscow: '莫斯科',
    frankfurt: '法兰克福',
    virginia: '弗吉尼亚',
    siliconvalley: '硅谷',
    saopaulo: 'São Paulo|圣保罗',
  },
  (written) => written.normalize('NFKC').toLowerCase(),
);

const spec = (field: string, type: ColumnType, aliases = '', path = `spec.${field}`): Column =>
  column(field, type, aliases, { path });

/** Each field of a specification is a column of its own. */
export const SPEC_COLUMNS = [
  spec('region', region, 'city|城市|地域|区域|地区'),
  spec('size', portSize, 'port size|规格|端口规格|端口类型'),
  spec('bandwidthMbps', mbps, 'bandwidth|带宽'),
  spec('gatewayRegion', region, '网关地域|网关区域'),
  spec('count', wholeNumber, '数量|地址数量'),
  spec('cidr', code, '网段'),
  spec('siteType', choice({ cloud: '云站点|云', customer: '客户站点|客户' }), '站点类型'),
  spec('access', choice({ ipran: '', pon: '' }), '接入方式'),
  spec(
    'routing',
    choice({ single: '单路由', active_standby: 'active/standby|主备', load_sharing: '负载分担' }),
    '路由方式',
  ),
  spec('routes', wholeNumber, '路由条数|路由数'),
  spec(
    'scenario',
    choice({ general: '通用', video: '视频', education: '教育', medical: '医疗' }),
    '场景',
  ),
  spec('downlinkMbps', mbps, 'downlink|下行带宽'),
  spec('uplinkMbps', mbps, 'uplink|上行带宽'),
  spec('networkId', code, 'network|网络ID|网络编号', 'spec.network.id'),
  spec(
    'topology',
    choice({
      star: '星型|星形',
      full_mesh: '全网状',
      partial_mesh: '部分网状',
      multi_hub: '多中心',
    }),
    'network topology|拓扑|组网方式',
    'spec.network.topology',
  ),
  spec('hub', yesOrNo, '中心站点'),
  spec('protocol', choice({ bgp: '', static: '静态|静态路由' }), '协议|路由协议'),
  spec('asNumber', wholeNumber, 'asn|AS号'),
  spec('lanCidrs', list, 'LAN网段'),
  spec(
    'encapsulation',
    choice({ Ethernet: '以太网', FR: '', ATM: '', '802.1Q': '', HDLC: '', PPP: '' }),
    '封装|封装方式',
  ),
  spec('address', text, '地址'),
  spec('contactName', text, '联系人'),
  spec('contactPhone', code, '联系电话'),
  spec('billingLocation', text, '计费地'),
];
