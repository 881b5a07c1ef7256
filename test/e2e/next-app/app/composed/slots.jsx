'use client';

import { useParams } from 'next/navigation';
import { createContext, useContext } from 'react';
import { ContextFill, createSlotProvider, serverFeature } from 'react-ordered-slots';

export const AppSlots = createSlotProvider([serverFeature]);

const Product = createContext('none');
export const ProductProvider = ({ name, children }) => <Product value={name}>{children}</Product>;
export const ProductName = () => useContext(Product);
export const Segment = () => useParams().name;

export const ListedCrumb = () => (
  <ContextFill slot="breadcrumbs" contexts={[Product]}>
    <li>
      listed <ProductName />
    </li>
  </ContextFill>
);
