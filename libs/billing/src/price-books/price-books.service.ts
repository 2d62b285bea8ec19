import { Injectable } from '@nestjs/common';
import { Catalogue } from './catalogue.js';
import { SHIPPED_PRICE_BOOKS } from './shipped.js';

@Injectable()
export class PriceBooks {
  private readonly shipped = new Catalogue(SHIPPED_PRICE_BOOKS);

  catalogue(): Promise<Catalogue> {
    return Promise.resolve(this.shipped);
  }
}
